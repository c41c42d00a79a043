import { mkdtemp, readFile, rm } from "node:fs/promises";
import type { IncomingMessage } from "node:http";
import https from "node:https";
import { tmpdir } from "node:os";
import path from "node:path";
import { generateCertificates, getHttpsServerOptions } from "office-addin-dev-certs";
import { sideloadingSteps, startExcelServer } from "../../cli/excel-server";

// The real ones read and change this machine's trust store.
jest.mock("office-addin-dev-certs", () => ({
  ...jest.requireActual("office-addin-dev-certs"),
  verifyCertificates: () => false,
  getHttpsServerOptions: jest.fn(),
}));

let folder: string;
const file = (name: string) => path.join(folder, name);
beforeAll(async () => {
  folder = await mkdtemp(path.join(tmpdir(), "certificates-"));
  await generateCertificates(file("ca.crt"), file("localhost.crt"), file("localhost.key"));
});
afterAll(() => rm(folder, { recursive: true }));

test("the trust store is left alone unless the user asks", async () => {
  await expect(startExcelServer("dist", {}, 0)).rejects.toThrow(/--install-certificate/);
  expect(getHttpsServerOptions).not.toHaveBeenCalled();
});

test.each(["development", "user's own"])(
  "serves over HTTPS with CORS, with the %s certificate",
  async (kind) => {
    const paths = { cert: file("localhost.crt"), key: file("localhost.key") };
    const [ca, cert, key] = await Promise.all(
      [file("ca.crt"), paths.cert, paths.key].map((each) => readFile(each)),
    );
    jest.mocked(getHttpsServerOptions).mockResolvedValue({ ca, cert, key });
    const server = await startExcelServer(
      "dist",
      kind === "development" ? { installCertificate: true } : paths,
      0,
    );
    try {
      const response = await new Promise<IncomingMessage>((resolve, reject) =>
        https.get(`${server.url}functions.json`, { ca }, resolve).on("error", reject),
      );
      expect([response.statusCode, response.headers["access-control-allow-origin"]]).toEqual([200, "*"]);
    } finally {
      await server.close();
    }
  },
);

test("tells how to sideload on each platform", () => {
  expect(sideloadingSteps("dist")).toMatch(/manifest\.xml.*Web.*Windows.*Mac/s);
});
