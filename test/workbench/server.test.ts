import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import http from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
import { type RunningServer, serve } from "../../cli/serve";
import { startWorkbench } from "../../cli/workbench-server";

let root: string;
let server: RunningServer;

/** Unlike fetch, sends the path and the Host header as given. */
function request(target: string, options: http.RequestOptions = {}, { url } = server) {
  return new Promise<{ status?: number; headers: http.IncomingHttpHeaders; body: string }>(
    (resolve, reject) => {
      const onResponse = async (response: http.IncomingMessage) => {
        const body = Buffer.concat(await response.toArray()).toString();
        resolve({ status: response.statusCode, headers: response.headers, body });
      };
      http
        .request(url, { ...options, path: target }, onResponse)
        .on("error", reject)
        .end();
    },
  );
}

beforeAll(async () => {
  root = mkdtempSync(path.join(tmpdir(), "workbench-"));
  cpSync(path.join(__dirname, "addin"), path.join(root, "dist"), { recursive: true });
  mkdirSync(path.join(root, "build/workbench"), { recursive: true });
  writeFileSync(path.join(root, "build/workbench/index.html"), "the page");
  writeFileSync(path.join(root, "private.txt"), "not served");
  writeFileSync(path.join(root, "dist/.hidden"), "not served");
  server = await startWorkbench({ root, port: 0 });
});

afterAll(async () => {
  await server.close();
  rmSync(root, { recursive: true });
});

test("serves the page, the add-in and office.js", async () => {
  expect((await request("/?blanks=web")).body).toBe("the page");
  expect((await request("/addin/functions.json")).body).toContain("T_DOUBLE");
  expect((await request("/office-js/office.js", { method: "HEAD" })).status).toBe(200);
});

test("the pane gets the local office.js after its host, and the built file is untouched", async () => {
  const { body } = await request("/addin/taskpane.html");
  const scripts = [...body.matchAll(/src="(.*?)"/g)].map(([, source]) => source);
  expect(scripts).toEqual(["/connect.js", "/office-js/office.js", "functions.js"]);
  expect(readFileSync(path.join(root, "dist/taskpane.html"), "utf8")).toContain(
    "appsforoffice.microsoft.com",
  );
});

test.each(["/private.txt", "/addin/../private.txt", "/addin/%2e%2e/private.txt", "/addin/.hidden", "/%"])(
  "%s is not found",
  async (target) => {
    expect((await request(target)).status).toBe(404);
  },
);

test("refuses other methods and other hosts' names", async () => {
  expect((await request("/", { method: "POST" })).status).toBe(405);
  expect((await request("/", { headers: { Host: "localhost.example.test" } })).status).toBe(403);
});

test("ignores a range", async () => {
  expect(await request("/", { headers: { Range: "bytes=5-2" } })).toMatchObject({
    status: 200,
    body: "the page",
  });
});

test("allows other origins only when asked to", async () => {
  const open = await serve({ port: 0, folders: { "/": path.join(root, "dist") }, cors: true });
  const { headers } = await request("/functions.json", {}, open);
  await open.close();
  expect(headers["access-control-allow-origin"]).toBe("*");
  expect((await request("/addin/functions.json")).headers).not.toHaveProperty("access-control-allow-origin");
});

test("explains a port in use and a missing build", async () => {
  const port = Number(new URL(server.url).port);
  await expect(startWorkbench({ root, port })).rejects.toThrow(`Port ${port} is in use.`);
  await expect(startWorkbench({ root: path.join(root, "dist"), port: 0 })).rejects.toThrow("npm run build");
});
