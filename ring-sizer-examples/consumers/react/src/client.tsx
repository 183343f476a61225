import { createRoot } from 'react-dom/client';
import { Order } from './Order';

createRoot(document.getElementById('shop') as HTMLElement).render(<Order csrfToken={sessionStorage.csrfToken} />);
