// Solvers for the exercises whose formulas are the lessons' own, by their ids. They work from the prompt alone.
import { prompt } from "./exercises.js";
import { decimals } from "./signal-exercises.js";

const byId = {
  "adapter-timing"(words) {
    const [prescaler, kbit] = [words.match(/(?:prescaler of|prédiviseur de)\s(\d+)/)[1], words.match(/(\d+)\skbit/)[1]];
    const before = (0.875 * 80e6) / prescaler / (1000 * kbit);
    return { right: `${before - 1}`, wrong: `${before}`, mistake: "with-sync" };
  },

  "serial-limit"(words) {
    const line = `t704n${"00".repeat(words.match(/(\d)\s(data bytes|octets)/)[1])}03E8\r`;
    return { right: `${Math.floor(115_200 / 10 / line.length)}`, wrong: `${Math.floor(115_200 / 8 / line.length)}`, mistake: "eight-bits" };
  },

  "expected-frame"(words) {
    const [high, low] = Math.floor(32767 - (32767 * decimals(words)[4]) / 500).toString(16).padStart(4, "0").match(/../g);
    return { right: `${low} ${high}`, wrong: `${high} ${low}`, mistake: "big-endian" };
  },

  "run-on"(words) {
    const [rpm, period, timeout] = decimals(words);
    const degrees = (milliseconds) => `${Math.round((rpm * 360 * milliseconds) / 60_000)}`;
    return { right: degrees(timeout), wrong: degrees(period), mistake: "best-case" };
  },
};

export const solve = { Formula: async (card, _, { id }) => byId[id](await prompt(card)) };
