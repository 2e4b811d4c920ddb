// node micropython.mjs SCRIPT: runs a script in the MicroPython that ./dev installs. It can import
// the modules in the folder $MICROPYPATH, or else in the current one.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const installed = "../../build/micropython/node_modules/@micropython/micropython-webassembly-pyscript";
const { loadMicroPython } = await import(`${installed}/micropython.mjs`);
const python = await loadMicroPython();

const folder = process.env.MICROPYPATH ?? ".";
for (const name of readdirSync(folder).filter((name) => name.endsWith(".py")))
    python.FS.writeFile(name, readFileSync(join(folder, name)));

try {
    python.runPython(readFileSync(process.argv[2], "utf8"));
} catch (error) {
    console.error(error.message);
    process.exitCode = 1;
}
