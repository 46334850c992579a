// Messages between a test and its page, each way in order and in batches.

/** In the page, `toTest(message)` sends, and `fromTest` is called for each that comes. Gives the test's own way to send. */
export async function bridge(page, onMessage) {
  await page.exposeFunction("batchToTest", (batch) => JSON.parse(batch).forEach(onMessage));
  await page.addInitScript(() => {
    const waiting = [];
    window.toTest = (message) => waiting.push(message) === 1 && setTimeout(() => window.batchToTest(JSON.stringify(waiting.splice(0))).catch(() => {}));
  });
  const waiting = [];
  let sent = Promise.resolve();
  const flush = () => page.evaluate((batch) => JSON.parse(batch).forEach(window.fromTest), JSON.stringify(waiting.splice(0))).catch(() => {});
  return (message) => waiting.push(message) === 1 && (sent = sent.then(flush));
}
