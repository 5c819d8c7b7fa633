// The benchmark's peer: web-ifc opens a model and reads every line. Plain JavaScript, so that Node 20 can run it.
import { readFileSync } from 'node:fs';
import { IfcAPI } from 'web-ifc';

const api = new IfcAPI();
await api.Init();
const model = api.OpenModel(readFileSync(process.argv[2]));
const lines = api.GetAllLines(model);
for (let index = 0; index < lines.size(); index++) api.GetLine(model, lines.get(index));
console.log(lines.size());
