import { readFile } from "node:fs/promises";
import type { ServerOptions } from "node:https";
import path from "node:path";
import { getHttpsServerOptions, verifyCertificates } from "office-addin-dev-certs";
import { type RunningServer, serve } from "./serve";
import { DEVELOPMENT_PORT, requireBuild } from "./site";

export interface CertificateOptions {
  installCertificate?: boolean;
  cert?: string;
  key?: string;
}

async function certificate({ installCertificate, cert, key }: CertificateOptions): Promise<ServerOptions> {
  if (cert && key) return { cert: await readFile(cert), key: await readFile(key) };
  if (cert || key) throw new Error("--cert and --key go together.");
  // Getting the options installs the certificate if it is missing, and that changes the trust store.
  if (installCertificate || verifyCertificates()) return getHttpsServerOptions();
  throw new Error(
    "Excel needs HTTPS, and Microsoft's development certificate is not installed.\n" +
      "To add it to this computer's trust store, run: npm run excel -- --install-certificate\n" +
      "Or pass a certificate for localhost with --cert FILE --key FILE.",
  );
}

/** Serves the built add-in at the address that the development manifest names. */
export async function startExcelServer(
  built: string,
  options: CertificateOptions,
  port = DEVELOPMENT_PORT,
): Promise<RunningServer> {
  requireBuild(built);
  return serve({ port, folders: { "/": built }, https: await certificate(options), cors: true });
}

export function sideloadingSteps(built: string): string {
  return `Sideload ${path.join(built, "manifest.xml")}:
  Web      Home > Add-ins > More Settings > Upload My Add-in.
  Windows  Copy it to a shared folder. Add the share under File > Options > Trust Center >
           Trust Center Settings > Trusted Add-in Catalogs, and tick Show in Menu. Restart Excel,
           then Home > Add-ins > Advanced > Shared Folder.
  Mac      Copy it to ~/Library/Containers/com.microsoft.Excel/Data/Documents/wef, restart Excel,
           then Home > Add-ins.`;
}
