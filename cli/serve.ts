import http from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import sirv from "sirv";

export interface ServeOptions {
  /** 0 takes any free port. */
  port: number;
  /** Folders by the path they are served under. A path starts and ends with a slash; the first match wins. */
  folders: Record<string, string>;
  /** HTML pages made on request, by path. They go before the folders. */
  pages?: Record<string, () => Promise<string>>;
  https?: https.ServerOptions;
  /** Lets any origin read the files, as Excel on the web needs for functions.json. */
  cors?: boolean;
}

export interface RunningServer {
  /** Ends with a slash. */
  url: string;
  close(): Promise<void>;
}

const LOOPBACK = "127.0.0.1";

/** A page that points its own domain at this machine still sends that domain as the Host. */
const OWN_HOST = /^(localhost|127\.0\.0\.1)(:\d+)?$/i;

function refuse(response: http.ServerResponse, status: number, headers: http.OutgoingHttpHeaders = {}): void {
  response.writeHead(status, { "Content-Type": "text/plain", ...headers }).end(http.STATUS_CODES[status]);
}

function requestListener({ folders, pages = {}, cors }: ServeOptions): http.RequestListener {
  const mounts = Object.entries(folders).map(([prefix, folder]) => ({
    prefix,
    send: sirv(folder, { dev: true }),
  }));
  return (request, response) => {
    if (!OWN_HOST.test(request.headers.host ?? "")) return refuse(response, 403);
    if (request.method !== "GET" && request.method !== "HEAD")
      return refuse(response, 405, { Allow: "GET, HEAD" });
    response.setHeader("X-Content-Type-Options", "nosniff");
    if (cors) response.setHeader("Access-Control-Allow-Origin", "*");

    const [path = ""] = (request.url ?? "").split("?");
    const page = Object.hasOwn(pages, path) ? pages[path] : undefined;
    if (page) {
      const headers = { "Content-Type": "text/html;charset=utf-8", "Cache-Control": "no-store" };
      return void page().then(
        (html) => response.writeHead(200, headers).end(html),
        () => refuse(response, 404),
      );
    }

    const mount = mounts.find(({ prefix }) => path.startsWith(prefix));
    if (!mount || /\/(\.|%2e)/i.test(path)) return refuse(response, 404);
    request.url = path.slice(mount.prefix.length - 1);
    // Nothing here needs partial content, and sirv throws on a backward range.
    delete request.headers.range;
    mount.send(request, response, () => refuse(response, 404));
  };
}

/** Serves static files to this machine only. */
export async function serve(options: ServeOptions): Promise<RunningServer> {
  const listener = requestListener(options);
  const server = options.https ? https.createServer(options.https, listener) : http.createServer(listener);
  await new Promise<void>((resolve, reject) => {
    server.once("error", (error: NodeJS.ErrnoException) => {
      const inUse = `Port ${options.port} is in use. Stop the program that has it, or choose another port.`;
      reject(error.code === "EADDRINUSE" ? new Error(inUse) : error);
    });
    server.listen(options.port, LOOPBACK, resolve);
  });
  const { port } = server.address() as AddressInfo;
  return {
    url: `${options.https ? "https" : "http"}://localhost:${port}/`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
