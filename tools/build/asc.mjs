// AssemblyScript's compiler with our heap as its runtime. It takes the arguments of `asc`, and exists only as an ES module.
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';

// Else the reads in an assertion's condition would stay, since a read may trap.
binaryen.setTrapsNeverHappen(process.argv.includes('--noAssert'));

// A runtime that is given by its path would get a shadow stack, which one that collects between calls has no use for.
asc.libraryFiles['rt/index-minimal'] = '';
const runtime = ['--runtime', 'minimal', '--lib', 'packages/base/runtime'];
const { error } = await asc.main([...process.argv.slice(2), ...runtime], { stderr: process.stderr });
process.exitCode = error ? 1 : 0;
