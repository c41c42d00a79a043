import { type OpenWorkbench, openWorkbench } from "./browser";

/** Drives the pane as a user does, by labels and button names. */
export function paneOf({ pane }: OpenWorkbench) {
  const outcome = async () => {
    await pane.locator("#outcome[aria-busy=false]").waitFor({ state: "attached" });
    return (await pane.locator("#outcome p").allTextContents()).join("");
  };
  return {
    tab: (name: string) => pane.getByRole("tab", { name }).click(),
    open: (title: string) => pane.locator("summary", { hasText: title }).first().click(),
    choose: (label: string, option: string) =>
      pane.getByRole("combobox", { name: label, exact: true }).selectOption(option),
    field: (label: string, group?: string) =>
      (group ? pane.getByRole("group", { name: group, exact: true }) : pane).getByRole("textbox", {
        name: new RegExp(`^${label}($| \\()`),
      }),
    async fill(texts: Record<string, string>, group?: string) {
      for (const [label, text] of Object.entries(texts)) await this.field(label, group).fill(text);
    },
    /** Presses a button, waits for what it starts, and gives the message. */
    async press(name: string | RegExp) {
      await pane.getByRole("button", { name, exact: true }).click();
      return outcome();
    },
    outcome,
    text: async () => (await pane.locator("main").innerText()).replace(/\s+/g, " "),
    async reopen() {
      await pane.goto(pane.url());
      await pane.getByRole("combobox", { name: "Method" }).waitFor();
    },
  };
}

/** One browser for a test file. Each test gets an empty workbook and a pane with nothing saved. */
export function withPane() {
  const session = {} as OpenWorkbench & { user: ReturnType<typeof paneOf> };
  beforeAll(async () => {
    Object.assign(session, await openWorkbench());
    session.user = paneOf(session);
  });
  beforeEach(async () => {
    await session.controls.reset();
    await session.pane.evaluate("localStorage.clear()");
    await session.user.reopen();
  });
  afterEach(() => expect(session.problems).toEqual([]));
  afterAll(() => session.close());
  return session;
}

export const LEVEL_AXIS = { Mass: "10", Stroke: "200", Speed: "250", Acceleration: "833" };
