import { pack } from './packages.js';

console.log(pack(process.argv[2]).join('\n'));
