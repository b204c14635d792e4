export { extendClass, extendObject } from './extend/extend';
