/** Completes dist/ after webpack, and keeps the development manifest at the package's version. */
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { addressedFiles, DEVELOPMENT_URL } from "../cli/site";
import { helpPages } from "./help-pages";

mkdirSync("dist/help", { recursive: true });
cpSync("assets", "dist/assets", { recursive: true });
for (const file of ["taskpane.html", "pane.css"]) cpSync(`taskpane/${file}`, `dist/${file}`);
for (const [file, content] of Object.entries({ ...helpPages(), ...addressedFiles(DEVELOPMENT_URL) })) {
  writeFileSync(`dist/${file}`, content);
}
cpSync("dist/manifest.xml", "manifest.xml");
