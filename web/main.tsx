import { render } from 'preact';
import { followLinks } from './lib/router.js';
import { applyTheme } from './lib/theme.js';
import { App } from './shell/app.js';

applyTheme();
followLinks();
render(<App />, document.getElementById('app') ?? document.body);
