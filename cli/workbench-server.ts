import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import path from "node:path";
import { type RunningServer, serve } from "./serve";

export interface WorkbenchOptions {
  /** The package's folder, with dist/ and build/workbench/. */
  root: string;
  port: number;
  /** The built add-in, if not the one in dist/. */
  addIn?: string;
}

const HOSTED_OFFICE_JS = '<script src="https://appsforoffice.microsoft.com/lib/1/hosted/office.js"></script>';
const LOCAL_OFFICE_JS = '<script src="/connect.js"></script><script src="/office-js/office.js"></script>';

/** Serves the workbench, and the add-in with the local office.js in place of Microsoft's hosted one. */
export async function startWorkbench({
  root,
  port,
  addIn = path.join(root, "dist"),
}: WorkbenchOptions): Promise<RunningServer> {
  const workbench = path.join(root, "build", "workbench");
  const pane = path.join(addIn, "taskpane.html");
  for (const file of [pane, path.join(workbench, "index.html")]) {
    if (!existsSync(file)) throw new Error(`${file} is missing. Run "npm run build" first.`);
  }
  if (!(await readFile(pane, "utf8")).includes(HOSTED_OFFICE_JS)) {
    throw new Error(`${pane} does not load office.js as ${HOSTED_OFFICE_JS}.`);
  }
  return serve({
    port,
    pages: {
      "/addin/taskpane.html": async () =>
        (await readFile(pane, "utf8")).replace(HOSTED_OFFICE_JS, LOCAL_OFFICE_JS),
    },
    folders: {
      "/addin/": addIn,
      "/office-js/": path.dirname(require.resolve("@microsoft/office-js/dist/office.js")),
      "/": workbench,
    },
  });
}
