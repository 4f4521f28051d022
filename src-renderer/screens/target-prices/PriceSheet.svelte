<!-- @component The page for one bidder. It reads none of the app's state, only its `PriceRequest`. -->
<script lang="ts">
  import { formatterFor, type Units } from "#shared/format.ts";
  import { priceRequestTitle, type PriceRequest } from "#shared/negotiation/price-request.ts";
  import { priceFormat } from "#renderer/components/decimals.ts";
  import { today } from "../brief/sheet-text.ts";

  let { request, units }: { request: PriceRequest; units: Units } = $props();
  const format = $derived(formatterFor(units, navigator.language));
  const prices = $derived(request.items.flatMap(({ price, asked }) => [price, asked]));
  const shown = $derived(priceFormat(format, prices));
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
      {#each request.items as { item, description, price, asked } (item)}
        <tr>
          <th scope="row">
            <bdi>{item}</bdi>{#if description}<bdi class="description">{description}</bdi>{/if}
          </th>
          <td class="number">{shown(price)}</td>
          <td class="number"><strong>{shown(asked)}</strong></td>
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
    width: 55%;
  }
  .description {
    margin-inline-start: 1em;
  }
  table .number {
    text-align: right;
  }
</style>
