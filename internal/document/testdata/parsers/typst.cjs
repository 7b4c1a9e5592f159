// Reads a JSON list of Typst documents, and prints the shape and the prose of each.
const { readFileSync } = require("node:fs");
const { NodeCompiler } = require("@myriaddreamin/typst-ts-node-compiler");

const compiler = NodeCompiler.create();

function shape(node, prose) {
  if (Array.isArray(node)) {
    // Words and the spaces between them are one text.
    return node.map((child) => shape(child, prose)).filter((part, i, all) => part !== "text" || all[i - 1] !== "text");
  }
  if (node === null || typeof node !== "object" || node.func === "equation" || node.func === "raw") {
    return node;
  }
  if (node.func === "link" && node.body.text === node.dest) {
    return node;
  }
  if (node.func === "text" || node.func === "space") {
    prose.push(node.text ?? "");
    return "text";
  }
  const fields = Object.fromEntries(Object.entries(node).map(([key, value]) => [key, shape(value, prose)]));
  return node.func === "sequence" && !node.label && fields.children.length === 1 ? fields.children[0] : fields;
}

const results = JSON.parse(readFileSync(0, "utf8")).map((source) => {
  const compiled = compiler.compile({ mainFileContent: `#metadata[${source}\n]<all>` });
  if (compiled.hasError()) {
    throw new Error(source + JSON.stringify(compiled.takeError().shortDiagnostics));
  }
  const prose = [];
  const tree = shape(compiler.query(compiled.result, { selector: "<all>", field: "value" }), prose);
  return { shape: JSON.stringify(tree), prose: prose.join(" ") };
});
console.log(JSON.stringify(results));
