#!/usr/bin/env node
// Runs the program in the package for this system, and ends as that ends.

const { spawn } = require("node:child_process");
const { dirname, join } = require("node:path");

/** The exit status for what could not be checked, as the program has it. */
const trouble = 2;

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(`veatu: ${message}`);
  process.exit(trouble);
}

/**
 * @param {string} path of a package.json
 * @returns {{ version: string, optionalDependencies?: Record<string, string> }}
 */
function manifest(path) {
  return require(path);
}

/** @returns {string} */
function findProgram() {
  const own = manifest("../package.json");
  const name = `veatu-${process.platform}-${process.arch}`;
  if (!own.optionalDependencies?.[name]) {
    fail(`there is no program for ${process.platform} on ${process.arch}; build it with Go`);
  }
  let path;
  try {
    path = require.resolve(`${name}/package.json`);
  } catch {
    fail(`the package ${name} is missing; install it too, and do not use --omit=optional`);
  }
  const { version } = manifest(path);
  if (version !== own.version) {
    fail(`the package ${name} has version ${version}, but veatu has ${own.version}`);
  }
  return join(dirname(path), "bin", process.platform === "win32" ? "veatu.exe" : "veatu");
}

const program = findProgram();
const child = spawn(program, process.argv.slice(2), { stdio: "inherit" });

// Otherwise an editor that stops its server would stop only this script.
/** @type {NodeJS.Signals[]} */
const signals = ["SIGINT", "SIGTERM", "SIGHUP"];
for (const signal of signals) {
  process.on(signal, () => child.kill(signal));
}
child.on("error", (error) => fail(`${program} could not be run: ${error.message}`));
child.on("exit", (status, signal) => {
  process.exitCode = status ?? trouble;
  if (signal) {
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  }
});
