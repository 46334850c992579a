// Solvers for the exercises on signals and logs, as in exercises.js. They know the DBC format, and nothing of the engine.
import { readFileSync } from "node:fs";
import { prompt } from "./exercises.js";

const codes = (card) => card.locator(".prompt code").allTextContents();
export const decimals = (text) => text.replaceAll("−", "-").match(/-?\d+([.,]\d+)?/g).map((number) => Number(number.replace(",", ".")));
const attachment = (name) => readFileSync(new URL(`../../../lessons/signals/${name}`, import.meta.url), "utf8");
export const bytesOf = (text) => [...Buffer.from(text.replace(/^.*#|\s/g, ""), "hex")];

/** The frames of a candump log. */
export const framesOf = (log) => [...log.matchAll(/^\(.*\) \w+ (\w+#\w*)$/gm)].map(([, frame]) => frame);

function layoutOf(line) {
  const [, start, length, order, sign, factor, offset] = line.match(/(\d+)\|(\d+)@([01])([+-]) \((.*?),(.*?)\)/);
  return { start: Number(start), length: Number(length), big_endian: order === "0", signed: sign === "-", factor: Number(factor), offset: Number(offset) };
}

/** With the data as one number in the signal's byte order, how far its lowest bit is from that number's. */
const shiftOf = ({ start, length, big_endian }, size) =>
  BigInt(big_endian ? 8 * (size - 1 - Math.floor(start / 8)) + (start % 8) + 1 - length : start);

export function rawOf(layout, bytes) {
  const whole = (layout.big_endian ? bytes : bytes.toReversed()).reduce((value, byte) => 256n * value + BigInt(byte), 0n);
  return Number(BigInt[layout.signed ? "asIntN" : "asUintN"](layout.length, whole >> shiftOf(layout, bytes.length)));
}

export const physical = ({ factor, offset }, raw) => Number((raw * factor + offset).toFixed(6));

function holding(layout, raw, size) {
  const whole = BigInt.asUintN(layout.length, BigInt(Math.round(raw))) << shiftOf(layout, size);
  const bytes = whole.toString(16).padStart(2 * size, "0").match(/../g);
  return (layout.big_endian ? bytes : bytes.toReversed()).join(" ");
}

/** A signal of a DBC, with its raw value in each frame that carries it. */
export function seriesOf(name, dbc, frames) {
  const message = dbc.split("BO_ ").find((part) => part.includes(`SG_ ${name} `));
  const layout = layoutOf(message.split(`SG_ ${name} `)[1]);
  const own = frames.filter((frame) => parseInt(frame, 16) === parseInt(message, 10));
  return { layout, raws: own.map((frame) => rawOf(layout, bytesOf(frame))) };
}

export const solve = {
  async SignalWidth(card) {
    const [least, most, step] = decimals(await prompt(card));
    const highestRaw = Math.round((most - least) / step);
    return { right: String(highestRaw.toString(2).length), wrong: "16", mistake: "whole-bytes" };
  },

  async SignalValue(card) {
    const [line, data] = await codes(card);
    const raw = rawOf(layoutOf(line), bytesOf(data));
    return { right: String(physical(layoutOf(line), raw)), wrong: String(raw), mistake: "raw" };
  },

  async SignalBytes(card) {
    const [line] = await codes(card);
    const [layout, [size, value]] = [layoutOf(line), decimals((await prompt(card)).replace(line, ""))];
    return { right: holding(layout, (value - layout.offset) / layout.factor, size), wrong: holding(layout, value, size), mistake: "not-scaled" };
  },

  // The page holds only the answers, so this reads the lesson's own files.
  async LogReading(card, { ask }) {
    const [name] = await codes(card);
    const { layout, raws } = seriesOf(name, attachment("bike.dbc"), framesOf(attachment("ride.log")));
    const raw = { highest: Math.max, lowest: Math.min }[ask](...raws);
    return { right: String(physical(layout, raw)), wrong: String(raw), mistake: "raw" };
  },
};
