using System.Collections;
using System.Globalization;

namespace Credence.Formats.Tests;

/// <summary>Spells out model values by reflection, so that a property which a format forgets is noticed.</summary>
internal static class Describe
{
    public static string AsSol(CheckedPlan plan) => TextOutput.ToText(output => SolWriter.Write(plan, output));

    /// <summary>A plan with its routes in a fixed order, since a .sol file sorts them by vehicle.</summary>
    public static string Plan(Plan plan) => Value(plan with
    {
        Routes = [.. plan.Routes.OrderBy(Value, StringComparer.Ordinal)],
    });

    public static string Value(object value) => value switch
    {
        null => "null",
        string text => $"'{text}'",
        IConvertible simple => simple.ToString(CultureInfo.InvariantCulture),
        Amount or Estimate => $"<{value}>",
        TravelMatrix matrix => Value(Enumerable.Range(0, matrix.Size * matrix.Size)
            .Select(cell => matrix[cell / matrix.Size, cell % matrix.Size])),
        IReadOnlyDictionary<string, Travel> periods =>
            Value(periods.OrderBy(period => period.Key, StringComparer.Ordinal)),
        IEnumerable items => $"[{string.Join(", ", items.Cast<object>().Select(Value))}]",
        _ => Value(value.GetType().GetProperties().Where(property => !property.GetMethod.IsStatic)
            .Select(property => $"{property.Name}={Value(property.GetValue(value))}")),
    };
}
