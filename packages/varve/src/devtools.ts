export { installFormatters } from '#interop/devtools';
