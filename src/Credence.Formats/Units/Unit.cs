using System.Globalization;

namespace Credence.Formats;

internal enum Measure
{
    None,
    Weight,
    Volume,
    Pieces,
    Time,
    Length,
}

/// <summary>A unit that a header or a cell may name.</summary>
/// <param name="Name">Its name as a load dimension.</param>
/// <param name="Measure">What it measures.</param>
/// <param name="Size">In kg, m3, minutes or km; null if it converts to no other, as with "weight" or "pallets".</param>
/// <param name="Spellings">Its other names, parted by spaces.</param>
internal sealed record Unit(string Name, Measure Measure, double? Size = null, string Spellings = "")
{
    public static readonly Unit Minutes = new("min", Measure.Time, 1, "mins minute minutes minuten minutos mn");
    public static readonly Unit Kilometres = new("km", Measure.Length, 1, "kms kilometres kilometers kilometer");
    public static readonly Unit Pieces = new(
        "units", Measure.Pieces, null, "unit pieces pcs items stuck stueck stk unidades unites");

    /// <summary>Times of day without their colon: 830 or 8.30 for 08:30.</summary>
    public static readonly Unit ClockDigits = new("hhmm", Measure.Time);

    /// <summary>Times of day where 2:00 is in the afternoon.</summary>
    public static readonly Unit TwelveHours = new("12h", Measure.Time);

    /// <summary>Times of day where 2:00 is at night.</summary>
    public static readonly Unit TwentyFourHours = new("24h", Measure.Time);

    /// <summary>Minutes, where 2:30 is two and a half.</summary>
    public static readonly Unit MinutesAndSeconds = new("mmss", Measure.Time, 1);

    /// <summary>The fractions of a day in which spreadsheets keep times. No header names it.</summary>
    public static readonly Unit Days = new("days", Measure.Time, 24 * 60);

    public static readonly Unit[] All =
    [
        new("weight", Measure.Weight, null, "wt mass gewicht peso poids"),
        new("kg", Measure.Weight, 1, "kgs kilo kilos kilogram kilograms kilogramm"),
        new("g", Measure.Weight, 0.001, "grams gramm"),
        new("t", Measure.Weight, 1000, "tonne tonnes tonnen toneladas"),
        new("tons", Measure.Weight, null, "ton"),
        new("lb", Measure.Weight, 0.45359237, "lbs pounds"),
        new("volume", Measure.Volume, null, "vol volumen cube"),
        new("m3", Measure.Volume, 1, "cbm"),
        new("l", Measure.Volume, 0.001, "ltr litre litres liter liters litros"),
        new("ft3", Measure.Volume, 0.028316846592, "cuft cft"),
        new("pallets", Measure.Pieces, null, "pallet paletten palettes palets paletes"),
        new("parcels", Measure.Pieces, null, "parcel packages pakete colis colli paquetes bultos pacotes"),
        new("boxes", Measure.Pieces, null, "cartons kartons cajas caixas"),
        new("crates", Measure.Pieces, null, "cases kisten caisses"),
        Pieces,
        Minutes,
        new("s", Measure.Time, 1.0 / 60, "sec secs seconds sek sekunden seg segundos secondes"),
        new("h", Measure.Time, 60, "hr hrs hour hours std stunden horas heures"),
        ClockDigits,
        TwelveHours,
        TwentyFourHours,
        MinutesAndSeconds,
        Kilometres,
        new("m", Measure.Length, 0.001, "metres meters meter metros"),
        new("mi", Measure.Length, 1.609344, "mile miles"),
    ];

    public string[] Words { get; } = [Name, .. Phrase.List(Spellings)];

    /// <summary>Whether it says what is measured, but not in what.</summary>
    public bool IsVague => Name is "weight" or "volume";

    public static Unit? Find(string text) =>
        Phrase.Joined(text) is var word ? Array.Find(All, unit => unit.Words.Contains(word)) : null;

    /// <summary>A known unit, or else one of the user's own, such as "seats".</summary>
    public static Unit OfLoad(string dimension) => Find(dimension) ?? new Unit(dimension, Measure.Pieces);

    /// <summary>A product without the noise of binary fractions, so that 0.8 × 12 is written as 9.6.</summary>
    public static double Times(double value, double factor) => factor == 1
        ? value
        : double.Parse((value * factor).ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>How many of the other make one of this; null if they do not measure the same.</summary>
    public double? In(Unit other) => Name.Equals(other.Name, StringComparison.OrdinalIgnoreCase) ? 1
        : Measure != other.Measure ? null
        : IsVague || other.IsVague ? 1
        : Size / other.Size;
}
