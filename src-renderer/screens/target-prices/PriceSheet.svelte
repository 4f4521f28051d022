<!-- @component The page for one bidder. It reads none of the app's state, only its `PriceRequest`. -->
<script lang="ts">
  import { formatterFor, type Units } from "#shared/format.ts";
  import { priceRequestTitle, type PriceRequest } from "#shared/negotiation/price-request.ts";
  import { today } from "../brief/sheet-text.ts";

  let { request, units }: { request: PriceRequest; units: Units } = $props();
  const format = $derived(formatterFor(units, navigator.language));
</script>

<header>
  <h2>{priceRequestTitle(request)}</h2>
  <p>{today()}</p>
</header>

<section>
  <h3>The prices that we ask you to meet</h3>
  <table aria-label="Asked prices">
    <thead>
      <tr>
        <th scope="col" class="item">Item</th>
        <th scope="col" class="number">Your price</th>
        <th scope="col" class="number">Target</th>
        <th scope="col" class="number">Less by</th>
      </tr>
    </thead>
    <tbody>
      {#each request.items as { item, price, asked } (item)}
        <tr>
          <th scope="row"><bdi>{item}</bdi></th>
          <td class="number">{format.price(price)}</td>
          <td class="number"><strong>{format.price(asked)}</strong></td>
          <td class="number">{format.share(1 - asked / price)}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</section>

<footer>
  Where your price differs by plant, period or quantity, the lowest list price is shown, and the
  others should fall in step. All other terms stay as they are. Meeting a target is no promise of an
  order.
</footer>

<style>
  .item {
    width: 46%;
  }
  table .number {
    text-align: right;
  }
</style>
