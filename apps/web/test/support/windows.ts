/** After these, a window would not behave as a new one does. */
const LASTING = {
  page: ["emulateMedia", "exposeFunction", "route", "setViewportSize"],
  context: [
    "addInitScript",
    "exposeFunction",
    "grantPermissions",
    "newPage",
    "route",
    "setOffline",
  ],
  clock: ["install", "setFixedTime", "setSystemTime"],
};

/**
 * Lends windows, each in a browser profile of its own. Opening one costs more than most tests do,
 * so one that comes back is emptied of cookies and storage, and lent again.
 */
export function windowsOf(browser) {
  const idle = [];

  async function create(options, key) {
    const context = await browser.newContext(options);
    const page = await context.newPage();
    const window = { key, page, faults: [], scripts: [], isAltered: false };
    const addInitScript = page.addInitScript.bind(page);
    page.addInitScript = async (...args) => void window.scripts.push(await addInitScript(...args));
    context.on("weberror", (fault) => window.faults.push(fault.error().message));
    context.on("console", (message) => {
      if (message.type() === "error" && !message.text().startsWith("Failed to load resource"))
        window.faults.push(message.text());
    });
    for (const [name, target] of Object.entries({ page, context, clock: page.clock })) {
      for (const method of LASTING[name]) {
        const original = target[method].bind(target);
        target[method] = (...args) => ((window.isAltered = true), original(...args));
      }
    }
    return window;
  }

  async function empty({ page, scripts }) {
    for (const script of scripts.splice(0)) await script.dispose();
    await page.removeAllListeners("request", { behavior: "wait" });
    // A file of the app's own origin runs no script, and keeps the process that has compiled them.
    await page.goto("/icon.svg");
    await page.evaluate(() => [localStorage, sessionStorage].forEach((it) => it.clear()));
    await page.context().clearCookies();
  }

  return {
    async borrow(options) {
      const key = JSON.stringify(options);
      const at = idle.findLastIndex((it) => it.key === key);
      return at < 0 ? create(options, key) : Object.assign(idle.splice(at, 1)[0], { faults: [] });
    },

    async giveBack(window) {
      // Emptying fails if the test has closed the page, or stopped its server.
      const isEmpty =
        !window.isAltered &&
        (await empty(window).then(
          () => true,
          () => false,
        ));
      if (isEmpty) idle.push(window);
      else await window.page.context().close();
    },
  };
}
