namespace Credence.Formats;

/// <summary>Takes amounts apart and puts them together, whether they are plain or have named dimensions.</summary>
internal static class Amounts
{
    public static IEnumerable<(string Dimension, Estimate Value)> Parts(this Amount amount) =>
        amount.Dimensions.Select(dimension => (dimension, amount[dimension].GetValueOrDefault()));

    public static IEnumerable<(string Dimension, Estimate Value)> Loads(this Stop stop) =>
        stop.Delivery.Parts().Concat(stop.Pickup.Parts());

    public static Amount Of(IEnumerable<(string Dimension, Estimate Value)> parts) => parts.ToArray() switch
    {
        [("", Estimate plain)] => plain,
        var named => Amount.Of(named),
    };
}
