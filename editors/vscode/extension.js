const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = () => {
  const command = workspace.getConfiguration("matchlock").get("path");
  const documentSelector = ["mlt", "k"].map((language) => ({ scheme: "file", language }));
  client = new LanguageClient("matchlock", "Matchlock", { command, args: ["lsp"] }, { documentSelector });
  return client.start();
};

exports.deactivate = () => client?.stop();
