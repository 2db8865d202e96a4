import { createRoot } from 'react-dom/client';
import { start } from './actions/start.ts';
import { App } from './shell/App.tsx';
import { listenForFiles } from './shell/drop-and-paste.ts';
import { listenForShortcuts } from './shell/shortcuts.ts';
import { attempt } from './workspace/notices.ts';
import { keepForOffline } from './workspace/offline.ts';
import './styles/index.css';

createRoot(document.getElementById('root')!).render(<App />);
listenForShortcuts();
listenForFiles();
void attempt(start);
keepForOffline();
