// Bundles the extension into out/, with the licences of the libraries that it holds.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

/**
 * @param {string} library its folder
 * @returns {string}
 */
function notice(library) {
  const name = readdirSync(library).find((file) => /^licen[cs]e/i.test(file));
  if (!name) {
    throw new Error(`there is no licence file in ${library}`);
  }
  const title = library.split("node_modules/").at(-1);
  return `--- ${title}\n\n${readFileSync(`${library}/${name}`, "utf8").trim()}\n`;
}

const { metafile } = await build({
  entryPoints: ["src/extension.ts"],
  outfile: "out/extension.js",
  bundle: true,
  platform: "node",
  target: "node18",
  external: ["vscode"],
  metafile: true,
});
const libraries = Object.keys(metafile.inputs).flatMap(
  (path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [],
);
writeFileSync("out/NOTICES.txt", [...new Set(libraries)].sort().map(notice).join("\n"));
