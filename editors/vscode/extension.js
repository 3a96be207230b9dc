const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = () => {
  const command = workspace.getConfiguration("geminate").get("command");
  client = new LanguageClient("Geminate", { command, args: ["lsp"] }, {
    documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "geminate" })),
    synchronize: { fileEvents: workspace.createFileSystemWatcher("**/*.eq") },
  });
  return client.start();
};

exports.deactivate = () => client?.stop();
