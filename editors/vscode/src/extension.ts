// Runs `veatu lsp`. The server watches and writes its own files, so all that is
// left to do here is to start it and to pass on the user's settings.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { commands, type ExtensionContext, window, workspace } from "vscode";
import {
  DidChangeConfigurationNotification,
  LanguageClient,
  type StaticFeature,
  type TextDocumentFilter,
} from "vscode-languageclient/node";

let client: LanguageClient | undefined;
let lastRestart: Promise<void> = Promise.resolve();

/** The settings that take effect only in a new client. */
const startSettings = ["veatu.path", "veatu.fileTypes", "veatu.commitBox", "veatu.notebooks"];

/** The client pulls diagnostics only for tabs, which cells and the commit box are not. */
const publishedDiagnostics: StaticFeature = {
  fillClientCapabilities(capabilities) {
    delete capabilities.textDocument?.diagnostic;
  },
  initialize() {},
  getState: () => ({ kind: "static" }),
  clear() {},
};

/** Returns the program that the user names, or else the one inside, or else that on the PATH. */
function program(): string {
  const inside = join(__dirname, "..", "bin", process.platform === "win32" ? "veatu.exe" : "veatu");
  const named = workspace.getConfiguration("veatu").get<string>("path");
  return named || (existsSync(inside) ? inside : "veatu");
}

function documents(): TextDocumentFilter[] {
  const config = workspace.getConfiguration("veatu");
  const filters: TextDocumentFilter[] = config
    .get<string[]>("fileTypes", [])
    .flatMap((language) => ["file", "untitled"].map((scheme) => ({ language, scheme })));
  if (config.get<boolean>("commitBox")) {
    filters.push({ scheme: "vscode-scm" });
  }
  if (config.get<boolean>("notebooks")) {
    filters.push({ scheme: "vscode-notebook-cell" });
  }
  return filters;
}

async function start(): Promise<void> {
  const command = program();
  client = new LanguageClient(
    "veatu",
    "Veatu",
    { command, args: ["lsp"] },
    { documentSelector: documents(), initializationOptions: settings },
  );
  client.registerFeature(publishedDiagnostics);
  try {
    await client.start();
  } catch {
    client = undefined;
    void window.showErrorMessage(
      `Veatu could not run "${command}". Install it, or give its path in the setting veatu.path.`,
    );
  }
}

async function stop(): Promise<void> {
  const running = client;
  client = undefined;
  // A server that has died cannot be stopped, and need not be.
  await running?.dispose().catch(() => undefined);
}

/** Restarts take turns, lest two servers register the same commands. */
function restart(): Promise<void> {
  lastRestart = lastRestart.then(stop).then(start);
  return lastRestart;
}

function settings(): { veatu: Record<string, unknown> } {
  return { veatu: workspace.getConfiguration("veatu").get("settings", {}) };
}

export function activate(context: ExtensionContext): Promise<void> {
  context.subscriptions.push(
    commands.registerCommand("veatu.restart", restart),
    workspace.onDidChangeConfiguration(async (change) => {
      if (startSettings.some((key) => change.affectsConfiguration(key))) {
        await restart();
      } else if (change.affectsConfiguration("veatu.settings")) {
        await client?.sendNotification(DidChangeConfigurationNotification.type, {
          settings: settings(),
        });
      }
    }),
  );
  return restart();
}

export function deactivate(): Promise<void> {
  return lastRestart.then(stop);
}
