// Runs ESLint and tsc from the repository's root, on every script but the old ones in unchecked.json.

import { spawnSync } from "node:child_process";
import unchecked from "./unchecked.json" with { type: "json" };

const HERE = import.meta.dirname;

function run(program, ...options) {
  return spawnSync(process.execPath, [`${HERE}/node_modules/${program}`, ...options], { encoding: "utf8" });
}

const lint = run("eslint/bin/eslint.js", "--config", `${HERE}/eslint.config.js`, "--max-warnings", "0", ".");
process.stdout.write(lint.stdout + lint.stderr);

// tsc cannot leave out a file that another one imports, so its findings there are dropped.
const types = run("typescript/bin/tsc", "--project", HERE, "--pretty", "false");
const all = types.stdout.split(/^(?=\S)/m).filter(Boolean);
const findings = all.filter((finding) => !unchecked.some((path) => finding.startsWith(`${path}(`)));
const crashed = types.status !== 0 && (all.length === 0 || types.stderr !== "");
process.stdout.write(findings.join("") + types.stderr);

process.exitCode = lint.status !== 0 || findings.length > 0 || crashed ? 1 : 0;
