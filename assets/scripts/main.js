// Starts the page. The first view and Plotly are fetched while Dash builds the layout.

import { address, config } from "./address.js";
import { defineElements } from "./elements.js";
import { studyPage } from "./study.js";
import { dataPage } from "./your_data.js";

address.normalise();
const router = defineElements({
  onScreen: (root) => page.mount(root),
  route: { page: address.page(), language: address.language() },
});
const makePage = address.isStudy() ? studyPage : address.page() === config.data ? dataPage : plainPage;
const page = makePage(router);
new window.DashRenderer();

function plainPage() {
  return {
    mount(root) {
      for (const button of root.querySelectorAll('[data-action="language"]')) {
        button.onclick = () => location.assign(`?lang=${button.dataset.value}`);
      }
    },
  };
}
