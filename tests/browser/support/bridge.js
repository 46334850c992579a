// Messages between a test and its page, each way in order and in batches.
import { setTimeout as sleep } from "node:timers/promises";

/** A call costs as much as hundreds of messages, and on a full bus would take the time that the page needs. */
const [LARGE_BATCH, PAUSE_AFTER_IT_MS] = [32, 20];

/** In the page, `toTest(message)` sends, and `fromTest` is called for each that comes. Gives the test's own way to send. */
export async function bridge(page, onMessage) {
  const devtools = await page.context().newCDPSession(page);
  devtools.on("Runtime.bindingCalled", ({ payload }) => JSON.parse(payload).forEach(onMessage));
  await devtools.send("Runtime.enable");
  await devtools.send("Runtime.addBinding", { name: "batchToTest" });
  await page.addInitScript(() => {
    const waiting = [];
    const flush = () => waiting.length > 0 && window.batchToTest(JSON.stringify(waiting.splice(0)));
    window.toTest = (message) => waiting.push(message) === 1 && setTimeout(flush);
    // Batches overtake timers, so a stream of them would hold back what the page sends.
    window.batchFromTest = (batch) => void (flush(), JSON.parse(batch).forEach(window.fromTest));
  });
  const waiting = [];
  let sent = Promise.resolve();
  const flush = () => {
    const batch = waiting.splice(0);
    const expression = `batchFromTest(${JSON.stringify(JSON.stringify(batch))})`;
    devtools.send("Runtime.evaluate", { expression }).catch(() => {});
    return batch.length >= LARGE_BATCH && sleep(PAUSE_AFTER_IT_MS);
  };
  return (message) => waiting.push(message) === 1 && (sent = sent.then(flush));
}
