import { fromJS } from 'varve';
import { installFormatters } from 'varve/devtools';

installFormatters();
Object.assign(window, { shown: fromJS({ name: 'Ada', none: undefined, tags: ['a'] }) });
