import DefaultTheme from 'vitepress/theme-without-fonts';
import { RunnableExample } from './runnable-example.js';
import './style.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component('RunnableExample', RunnableExample);
  },
};
