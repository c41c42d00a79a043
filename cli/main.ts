#!/usr/bin/env node
import path from "node:path";
import { Command } from "commander";
import { logErrorMessage, parseNumber } from "office-addin-cli";
import { VERSION } from "../src/version";
import { type CertificateOptions, sideloadingSteps, startExcelServer } from "./excel-server";
import { readSiteUrl, writeSite } from "./site";
import { startWorkbench } from "./workbench-server";

const ROOT = path.join(__dirname, __filename.endsWith(".ts") ? ".." : "../..");
const BUILT = path.join(ROOT, "dist");

function readPort(text: string): number {
  const rule = `--port must be a whole number from 0 to 65535; got "${text}".`;
  const port = parseNumber(text, rule);
  if (port === undefined || !/^\d+$/.test(text) || port > 65_535) throw new Error(rule);
  return port;
}

const program = new Command("actuator-sizing").version(VERSION);

program
  .command("start")
  .description("serve the workbench: a spreadsheet in the browser with the add-in beside it")
  .option("--port <number>", "0 takes any free port", "3100")
  .action(async ({ port }: { port: string }) => {
    const { url } = await startWorkbench({ root: ROOT, port: readPort(port) });
    console.log(`The workbench is at ${url}\nPress Ctrl+C to stop.`);
  });

program
  .command("excel")
  .description("serve the add-in over HTTPS, to sideload into Excel")
  .option("--install-certificate", "add Microsoft's development certificate to the trust store")
  .option("--cert <file>", "your own certificate for localhost")
  .option("--key <file>", "its private key")
  .action(async (options: CertificateOptions) => {
    const { url } = await startExcelServer(BUILT, options);
    console.log(`The add-in is at ${url}\n${sideloadingSteps(BUILT)}\nPress Ctrl+C to stop.`);
  });

program
  .command("site")
  .description("write the static site and its manifest for an address")
  .requiredOption("--url <address>", "where the site will be, such as https://host/path")
  .requiredOption("--out <folder>", "a new or empty folder")
  .action(async ({ url, out }: { url: string; out: string }) => {
    const baseUrl = readSiteUrl(url);
    await writeSite(BUILT, baseUrl, out);
    const { OfficeAddinManifest } = await import("office-addin-manifest");
    const file = path.join(out, "manifest.xml");
    const { displayName, version } = await OfficeAddinManifest.readManifestFile(file);
    console.log(`Wrote ${displayName} ${version} to ${out}.`);
    console.log(
      `Publish the folder at ${baseUrl} with the header "Access-Control-Allow-Origin: *", then deploy ${file}.`,
    );
  });

program.parseAsync().catch((error: unknown) => {
  logErrorMessage(error);
  process.exitCode = 1;
});
