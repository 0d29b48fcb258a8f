// Runs Ruff on the Python files that are named. Its WebAssembly build needs no Python.
import { readFileSync } from "node:fs";
import ruff from "@astral-sh/ruff-wasm-nodejs";

const settings = { "line-length": 150, lint: { select: ["E", "F", "W", "I", "ANN"] } };
const workspace = new ruff.Workspace(settings, ruff.PositionEncoding.Utf32);
for (const path of process.argv.slice(2)) {
  for (const finding of workspace.check(readFileSync(path, "utf8"))) {
    console.error(`${path}:${finding.start_location.row}: ${finding.code} ${finding.message}`);
    process.exitCode = 1;
  }
}
