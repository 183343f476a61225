import { renderToString } from 'react-dom/server';
import { Order } from './Order';

console.log(renderToString(<Order csrfToken="" />));
