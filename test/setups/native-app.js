import * as varve from 'varve';
import * as json from 'varve/json';
import * as struct from 'varve/struct';
import tour from './tour.js';

console.log(tour(varve, struct, json));
