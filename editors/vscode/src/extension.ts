// Runs `veatu lsp`. The server watches and writes its own files, so all that is
// left to do here is to start it and to pass on the user's settings.

import { commands, type ExtensionContext, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

let client: LanguageClient | undefined;
let lastRestart: Promise<void> = Promise.resolve();

async function start(): Promise<void> {
  const config = workspace.getConfiguration("veatu");
  const command = config.get<string>("path") || "veatu";
  const documentSelector = config
    .get<string[]>("fileTypes", [])
    .flatMap((language) => ["file", "untitled"].map((scheme) => ({ language, scheme })));
  client = new LanguageClient(
    "veatu",
    "Veatu",
    { command, args: ["lsp"] },
    { documentSelector, initializationOptions: settings },
  );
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
      if (["veatu.path", "veatu.fileTypes"].some((key) => change.affectsConfiguration(key))) {
        await restart();
      } else if (change.affectsConfiguration("veatu.settings")) {
        await client?.sendNotification("workspace/didChangeConfiguration", {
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
