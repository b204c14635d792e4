export { mongodb } from './back-ends/mongodb/mongodb';
