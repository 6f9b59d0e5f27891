import './styles/theme.css';
import './styles/layout.css';
import './styles/parts.css';
import './styles/views.css';

import { createRoot } from 'react-dom/client';

import { App } from './app.tsx';

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
