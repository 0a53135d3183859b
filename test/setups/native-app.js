import * as varve from 'varve';
import * as json from 'varve/json';
import * as struct from 'varve/struct';
import { parseForm } from 'varve/text';
import tour from './tour.js';

console.log(tour(varve, struct, json));

const User = struct.struct('User', { name: struct.t.string });
console.log(parseForm('name=Zo%C3%AB%20L', { struct: User }).name);
