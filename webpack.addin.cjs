const path = require("node:path");

const swc = {
  test: /\.tsx?$/,
  loader: "swc-loader",
  options: { jsc: { target: "es2020", transform: { react: { runtime: "automatic" } } } },
};

module.exports = {
  mode: "production",
  entry: { functions: "./functions/register.ts", taskpane: "./taskpane/main.tsx" },
  output: { path: path.join(__dirname, "dist"), clean: true },
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: { rules: [swc] },
  cache: {
    type: "filesystem",
    name: "addin",
    buildDependencies: { config: [__dirname + "/webpack.addin.cjs"] },
  },
  // The size budgets are on gzipped bytes, and the tests hold them.
  performance: false,
  stats: "errors-warnings",
};
