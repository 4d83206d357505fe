using Credence.Formats.Sheets;

namespace Credence.Formats.Tests;

public class HeaderTests : SheetTest
{
    [Theory]
    [InlineData("lat", "Latitude|partner_latitude|LATITUD|Breitengrad|dropoff_lat|geo.lat|Latitude (deg)")]
    [InlineData("lon", "lng|Long|CUSTOMER_LONGITUDE|Längengrad|Longitud|store long")]
    [InlineData("coordinates", "Lat/Long|GPS|Koordinaten|lon, lat")]
    [InlineData("x", "XCOORD.|x_coordinate|Coord X")]
    [InlineData("id", "ID|Customer|Order #|CUST NO.|order_id|Kundennummer|Nº pedido|Nom du client|OrderID")]
    [InlineData("id", "delivery_id|Parcel number|tracking_number|Kd.-Nr.")]
    [InlineData("delivery (weight)", "package_weight|parcel_weight")]
    [InlineData("from", "Hora inicial|Anlieferung von")]
    [InlineData("", "depot_lat|Warehouse longitude")]
    [InlineData("delivery", "Demand|Qty|Liefermenge|Demanda|Quantité|Quantidade")]
    [InlineData("delivery (kg)", "TOTAL_WEIGHT_KG|Weight (kg)|kg|Gewicht in kg|Peso [kg]|demand_kg|Weight（kg）")]
    [InlineData("delivery (m3)", "TOTAL_VOLUME_M3|Volumen (m³)|CBM")]
    [InlineData("delivery (pallets)", "Pallets|Number of pallets|Anzahl Paletten")]
    [InlineData("delivery (frozen)", "delivery (Frozen)")]
    [InlineData("delivery low", "delivery low|demand_min|Min. Menge")]
    [InlineData("pickup high (t)", "Pickup weight max (t)")]
    [InlineData("service", "ServiceTime|servicetime|Duration|Tiempo de servicio|Durée|Servicezeit")]
    [InlineData("service (min)", "CUSTOMER_DELIVERY_SERVICE_TIME_MIN|service_minutes")]
    [InlineData("service (s)", "service_time_s|Duration (sec)")]
    [InlineData("from", "order_start_time|From|READY TIME|tw_start|Zeitfenster von|Hora de inicio|Heure de début")]
    [InlineData("to", "order_end_time|DUE DATE|tw_max|Lieferzeit bis|Hora fim|Até|latest_arrival")]
    [InlineData("from (min)", "CUSTOMER_TIME_WINDOW_FROM_MIN")]
    [InlineData("window", "Time window|Zeitfenster|Ventana horaria|Créneau|Janela de entrega|Delivery slot")]
    [InlineData("period", "Day|Delivery date|Liefertag|Fecha de entrega")]
    [InlineData("", "Unit price|Unit weight|Ship to|Phone number|Long description|Order date|Order time|Dato|Amount")]
    [InlineData("", "Services|Total|Route ID|Breite (cm)|Delivery address|Pickup notes|Late fee")]
    public void Headers_of_orders_mean(string meaning, string headers) => Assert.All(
        headers.Split('|'), header => Assert.Equal(meaning, $"{HeaderParser.Parse(header, TableKind.Orders)}"));

    [Theory]
    [InlineData("id", "VEHICLE_CODE|Vehicle|Kennzeichen|Vehicle type")]
    [InlineData("count", "Number of vehicles|Anzahl")]
    [InlineData("capacity (kg)", "VEHICLE_TOTAL_WEIGHT_KG|Nutzlast (kg)|capacity_kg")]
    [InlineData("from (min)", "VEHICLE_AVAILABLE_TIME_FROM_MIN")]
    [InlineData("from", "Shift start|start_time")]
    [InlineData("start", "Depot|start_depot")]
    [InlineData("end", "End depot")]
    [InlineData("distance cost (km)", "VEHICLE_VARIABLE_COST_KM|Cost per km")]
    [InlineData("max duration (h)", "Max hours|max_shift_hours|maxDuration (h)")]
    public void Headers_of_vehicles_mean(string meaning, string headers) => Assert.All(
        headers.Split('|'), header => Assert.Equal(meaning, $"{HeaderParser.Parse(header, TableKind.Fleet)}"));

    [Fact]
    public void The_notes_say_what_was_taken_and_the_rest_become_details_in_order()
    {
        Stop stop = One("Phone;Customer;Demand;Address;Note;;Phone", "0123;Inn;4;Mill Lane 4;;gate;0456");

        Assert.Contains("Took \"lat\", \"lon\", \"Customer\" as id, \"Demand\" as delivery.", Notes);
        Assert.Contains("kept as details: \"Phone\", \"Address\", \"H\", \"Phone\".", Notes);
        Assert.Equal(
            ["Phone=0123", "Address=Mill Lane 4", "Column H=gate", "Phone (I)=0456"],
            stop.Details.Select(detail => $"{detail.Key}={detail.Value}"));
    }

    [Fact]
    public void Rival_columns_need_a_choice()
    {
        AssertFault(() => One("Demand;Qty", "4;5"), "row 1", "C \"Demand\" and D \"Qty\"", "--column delivery=Demand");

        Stop stop = One("Demand;Qty", "4;5", Choosing("delivery=qty"));

        Assert.Equal(((Amount)5, "4"), (stop.Delivery, stop.Details["Demand"]));
    }

    [Fact]
    public void The_remedy_for_rival_loads_keeps_the_other_dimensions()
    {
        AssertFault(() => One("kg;lbs;m3", "4;9;2"), "--column details=lbs");

        Assert.Equal("4 kg, 2 m3", $"{One("kg;lbs;m3", "4;9;2", Choosing("details=lbs")).Delivery}");
    }

    [Fact]
    public void Half_a_window_gets_a_warning_but_ids_and_outcomes_do_not()
    {
        One("from;Must arrive by;delivery_person_id;eta_hours", "8:00;10:00;7;0.5");

        AssertOne(Warnings, "--column \"to=Must arrive by\"");
    }

    [Theory]
    [InlineData("delivery=Booked kg", "7 kg")]
    [InlineData("delivery=D", "7 kg")]
    [InlineData("delivery (t)=Booked kg", "7 t")]
    [InlineData("details=Volume", "")]
    public void A_chosen_column_replaces_those_found_and_keeps_its_unit(string choice, string load) =>
        Assert.Equal(load, $"{One("Volume;Booked kg", "2;7", Choosing(choice)).Delivery}");

    [Theory]
    [InlineData("delivery=Coli", "no column \"Coli\"; did you mean \"Colli\"?")]
    [InlineData("delivry=Colli", "did you mean \"delivery\"?")]
    [InlineData("fleet.count=Colli", "give --fleet FILE")]
    public void A_choice_that_cannot_be_followed_is_refused(string choice, string words) =>
        AssertFault(() => One("Colli", "2", Choosing(choice)), "--column", words);

    [Theory]
    [InlineData("Service", "Express", "--column details=Service")]
    [InlineData("Delivery time", "08:00", "--column \"to=Delivery time\"")]
    [InlineData("Promised", "08:00-09:00", "--column window=Promised")]
    [InlineData("tw2_start", "08:00", "--column from=tw2_start")]
    [InlineData("Agreed end time", "610", "--column \"to (min)=Agreed end time\"")]
    [InlineData("Net demand", "12", "--column \"delivery=Net demand\"")]
    public void A_column_that_is_set_aside_but_may_matter_gets_a_warning(string header, string cell, string words)
    {
        Assert.Equal(cell, One(header, cell).Details[header]);
        AssertOne(Warnings, words);
    }

    [Theory]
    [InlineData("Name;Address\nInn;Mill Lane 4", "column B \"Address\" has addresses")]
    [InlineData("id;lat;east\n1;48;11", "no column is lon")]
    [InlineData("1;48.2;11.6\n2;48.3;11.7", "no row names the columns")]
    [InlineData("id;lat;lon", "no rows below this header")]
    [InlineData("lat;lon;delivery low;delivery high\n48;11;1;2", "no likely value")]
    public void A_list_that_lacks_a_column_says_which(string list, string words) =>
        Assert.Contains(words, Faults(() => Parse(list))[0]);

    [Fact]
    public void A_parcels_length_is_no_longitude() =>
        Assert.Equal(Place.LatLon(48.21, 11.58), One("Länge;Breite", "40;30").Place);
}
