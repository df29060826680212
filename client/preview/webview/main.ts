import { render } from 'lit-html';
import { Host } from './host.js';
import { Preview } from './preview.js';
import './styles/page.css';
import './styles/picture.css';
import './styles/drawer.css';
import { pageView } from './views/page.js';

const host = new Host();
const preview = new Preview(host, draw);
host.listen((message) => preview.receive(message));

const followers = [
  follower('.move[aria-current]', (move) => move.scrollIntoView({ block: 'nearest', inline: 'center' })),
  follower('.headline[aria-expanded="true"]', (headline) => headline.scrollIntoView({ block: 'start' })),
];

function draw(): void {
  render(pageView(preview), document.body);
  for (const follow of followers) follow();
}

/** Scrolls only when another element has come to match, so that the user's own scrolling is left alone. */
function follower(selector: string, scrollTo: (element: Element) => void): () => void {
  let followed: Element | null = null;
  return () => {
    const element = document.querySelector(selector);
    if (element && element !== followed) scrollTo(element);
    followed = element;
  };
}
