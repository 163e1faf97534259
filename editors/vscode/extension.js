const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = () => {
  const settings = workspace.getConfiguration("matchlock");
  const command = settings.get("path");
  const documentSelector = ["mlt", "k", ...(settings.get("annotatedC") ? ["c"] : [])].map((language) => ({ scheme: "file", language }));
  client = new LanguageClient("matchlock", "Matchlock", { command, args: ["lsp"] }, { documentSelector });
  return client.start();
};

exports.deactivate = () => client?.stop();
