// The columns of well-known exports, with invented names and figures.
import { expect, it } from "vitest";
import type { TableName } from "#shared/case/types.ts";
import { rowsOf } from "./testing/importing.ts";

const DEMAND = "Item,Quantity\nRelay,100\nFuse,200";

it.each<[layout: string, TableName, string[], string[]]>([
  [
    "a DigiKey cart",
    "offers",
    [
      "Index,Quantity,Part Number,Manufacturer Part Number,Description,Customer Reference,Available,Backorder,Unit Price,Extended Price",
      "1,100,1-ND,Relay,Small relay,,100,0,0.5,50.00",
      "2,200,2-ND,Fuse,Slow fuse,,200,0,0.25,50.00",
      ",,,,,,,,Subtotal,100.00",
    ],
    ["Alder Relay 0.5 100", "Alder Fuse 0.25 200"],
  ],
  [
    "an LCSC order",
    "offers",
    [
      "LCSC Part Number,Manufacture Part Number,Manufacturer,Customer NO.,Package,Description,RoHS,Order Qty.,Min\\Mult Order Qty.,Unit Price($),Order Price($)",
      "C1,Relay,Voltek,,SMD,Small relay,YES,100,100\\100,0.5,50",
      "C2,Fuse,Sparko,,0603,Slow fuse,YES,200,5\\5,0.25,50",
    ],
    ["Alder Relay 0.5", "Alder Fuse 0.25"],
  ],
  [
    "a Mouser order history",
    "offers",
    [
      "Sales Order #,Web Order #,Mouser #,Mfr. #,Manufacturer,Customer #,Description,RoHS,Order Qty.,Price (USD),Ext.: (USD)",
      "261,331,71-R,Relay,Voltek,,Small relay,Compliant,100,$0.50,$50.00",
      "261,331,71-F,Fuse,Sparko,,Slow fuse,Compliant,200,$0.25,$50.00",
    ],
    ["Alder Relay 0.5", "Alder Fuse 0.25"],
  ],
  [
    "AdventureWorks' product vendors",
    "offers",
    [
      "ProductID,BusinessEntityID,AverageLeadTime,StandardPrice,LastReceiptCost,LastReceiptDate,MinOrderQty,MaxOrderQty,OnOrderQty,UnitMeasureCode,ModifiedDate",
      "Relay,1501,19,28.1,29.5,2026-08-29 00:00:00,100,1000,300,EA,2026-08-29 00:00:00",
      "Relay,1502,17,25.7,27.0,2026-08-25 00:00:00,150,1000,,EA,2026-08-25 00:00:00",
    ],
    ["1501 Relay 28.1 100", "1502 Relay 25.7 150"],
  ],
  [
    "AdventureWorks' bills of materials",
    "recipes",
    [
      "BillOfMaterialsID,ProductAssemblyID,ComponentID,StartDate,EndDate,UnitMeasureCode,BOMLevel,PerAssemblyQty,ModifiedDate",
      "1,800,810,2020-01-01,,EA,1,2,2020-01-01",
      "2,810,317,2020-01-01,,EA,2,4,2020-01-01",
      "3,800,318,2019-01-01,2019-12-31,EA,1,1,2020-01-01",
    ],
    ["800 Standard 810 2", "810 Standard 317 4"],
  ],
  [
    "Northwind's products",
    "offers",
    [
      "ProductID,ProductName,SupplierID,CategoryID,QuantityPerUnit,UnitPrice,UnitsInStock,UnitsOnOrder,ReorderLevel,Discontinued",
      "1,Relay,7,1,10 bags,18,39,0,10,0",
      "2,Fuse,7,2,24 tins,19,17,40,25,0",
      "3,Fuse,8,2,12 tins,10,13,70,25,1",
    ],
    ["7 Relay 18", "7 Fuse 19"],
  ],
  [
    "OFBiz's supplier products",
    "offers",
    [
      "productId,partyId,availableFromDate,availableThruDate,minimumOrderQuantity,orderQtyIncrements,lastPrice,shippingPrice,currencyUomId,supplierProductId",
      "Relay,Birch,2020-01-01 00:00:00.0,,0,25,20,1,USD,R1",
      "Relay,Birch,2020-01-01 00:00:00.0,,500,25,18,1,USD,R1",
      "Fuse,Cedar,2020-01-01 00:00:00.0,,0,,9,,USD,F9",
    ],
    ["Birch Relay 20 1 25", "Cedar Fuse 9"],
  ],
  [
    "ERPNext's item prices",
    "offers",
    [
      "name,item_code,price_list,supplier,uom,price_list_rate,currency,buying,valid_from,valid_upto",
      "x1,Relay,Standard Buying,Birch,Nos,20,INR,1,2026-01-01,",
      "x2,Relay,Standard Buying,Cedar,Nos,9,INR,1,2025-01-01,2025-12-31",
    ],
    ["Birch Relay 20"],
  ],
  [
    "an Ariba catalogue",
    "offers",
    [
      "Supplier ID,Supplier Part ID,Manufacturer Part ID,Item Description,UNSPSC Code,Unit Price,Unit of Measure,Lead Time,Manufacturer Name",
      "AN01,R1,M1,Relay,39122300,20,EA,3,Voltek",
      "AN01,F1,M2,Fuse,39121600,9,EA,3,Sparko",
    ],
    ["AN01 Relay 20", "AN01 Fuse 9"],
  ],
  [
    "an OCA supplier price list",
    "offers",
    [
      "Supplier,ProductCode,Sequence,ProductSupplierCode,ProductSupplierName,Delay,MinQty,Price",
      "Birch,Relay,1,R1,Small relay,3,150,20",
      "Cedar,Fuse,2,F1,Slow fuse,5,1,9",
    ],
    ["Birch Relay 20 150", "Cedar Fuse 9"],
  ],
  [
    "Odoo's vendor prices",
    "offers",
    [
      "partner_id,product_tmpl_id,min_qty,price,discount,currency_id,date_start,date_end,delay",
      "Birch,Relay,0,20,10,EUR,,,1",
      "Birch,Fuse,0,9,0,EUR,,,1",
    ],
    ["Birch Relay 18", "Birch Fuse 9"],
  ],
  [
    "a city's schedule of bid items",
    "offers",
    [
      "Bid Item,Description,Unit,Contract QTY,Unit Price",
      "G-1,Relay,EA,100,20",
      "G-2,Fuse,LF,200,9",
    ],
    ["Alder Relay 20", "Alder Fuse 9"],
  ],
  [
    "SAP's exploded bill of materials",
    "recipes",
    [
      "Explosion level;BOM Item Number;Component;Quantity;Unit",
      ".1;0010;Wheel;4;ST",
      "..2;0010;Spoke;6;ST",
      ".1;0020;Frame;1;ST",
    ],
    ["Alder Standard Wheel 4", "Wheel Standard Spoke 6", "Alder Standard Frame 1"],
  ],
])("reads %s", (_, table, lines, rows) => {
  expect(rowsOf(table, { "demand.csv": DEMAND, "Alder.csv": lines.join("\n") })).toEqual(rows);
});
