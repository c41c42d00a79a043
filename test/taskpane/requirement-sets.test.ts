import ts from "typescript";

/** Every Office member that the pane uses, with the sets that Microsoft's typings give for it. */
function membersUsed() {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, ".");
  const sources = fileNames.filter((file) => file.startsWith("taskpane/excel/"));
  const program = ts.createProgram(sources, options);
  const checker = program.getTypeChecker();
  const members = new Map<string, string>();
  function visit(node: ts.Node) {
    const isDestructured = ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent);
    const symbol = isDestructured
      ? checker.getTypeAtLocation(node.parent).getProperty((node.propertyName ?? node.name).getText())
      : ts.isPropertyAccessExpression(node) && checker.getSymbolAtLocation(node.name);
    const declaration = symbol ? symbol.declarations?.[0] : undefined;
    const sets =
      declaration?.getSourceFile().fileName.includes("office-js") &&
      /\[Api set: ([^\]]*)\]/.exec(declaration.getFullText());
    if (symbol && sets) members.set(checker.getFullyQualifiedName(symbol), sets[1]);
    ts.forEachChild(node, visit);
  }
  for (const file of sources) visit(program.getSourceFile(file) as ts.Node);
  return members;
}

test("every Excel member that the pane uses is in ExcelApi 1.12, which the manifest requires", () => {
  const members = membersUsed();
  expect(members.get("Excel.Range.getSpillingToRangeOrNullObject")).toBe("ExcelApi 1.12");
  const isCovered = (sets: string) => Number(/^ExcelApi 1\.(\d+)/.exec(sets)?.[1]) <= 12;
  expect([...members].filter(([name, sets]) => name.startsWith("Excel.") && !isCovered(sets))).toEqual([]);
});
