using System.Globalization;
using System.Reflection;
using System.Text.Json;
using Credence.Formats;

namespace Credence.Methods;

/// <summary>Makes methods by name, with options given as text, as on a command line.</summary>
public static class MethodCatalog
{
    private const string Default = "default";

    private static readonly Func<SolveMethod>[] Makers =
    [
        () => new ExactMethod(),
        () => new KMeansAcoMethod(),
        () => new HgsaMethod(),
        () => new FmopMethod(),
        () => new GaClusterMethod(),
        () => new CoevolutionMethod(),
    ];

    /// <summary>"default", and then each of this package's methods.</summary>
    public static IReadOnlyList<string> Names { get; } = [Default, .. Makers.Select(make => make().Name)];

    /// <summary>The method of that name, for <see cref="SolveOptions.Method"/>; null for the default engine.</summary>
    /// <param name="name">One of <see cref="Names"/>, in any case.</param>
    /// <param name="settings">Options as "name=value", such as "population-size=50" for PopulationSize.</param>
    /// <exception cref="InputException">The method or an option is unknown, or a value cannot be used.</exception>
    public static SolveMethod? Create(string name, params IEnumerable<string> settings)
    {
        ArgumentNullException.ThrowIfNull(name);
        SolveMethod? method = Makers.Select(make => make()).FirstOrDefault(each => IsSame(each.Name, name));
        if (method is null && !IsSame(Default, name))
        {
            throw new InputException(
                "method", $"{Spelling.Quote(name)} is not a method; {Spelling.Suggest(name, Names)}");
        }

        HashSet<PropertyInfo> given = [];
        foreach (string setting in settings)
        {
            (PropertyInfo option, string text) = Find(method, setting);
            string place = Spelled(option.Name);
            object value = given.Add(option)
                ? Parse(text, Nullable.GetUnderlyingType(option.PropertyType) ?? option.PropertyType, place)
                : throw new InputException(place, "it is set more than once; keep one.");
            option.SetValue(method, value, BindingFlags.DoNotWrapExceptions, binder: null, index: null, culture: null);
        }

        return method;
    }

    private static (PropertyInfo Option, string Text) Find(SolveMethod? method, string setting)
    {
        PropertyInfo[] options = [.. method?.GetType().GetProperties().Where(each => each.CanWrite) ?? []];
        if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [string key, string text])
        {
            throw new InputException("set", $"{Spelling.Quote(setting)} has no value; write name=value.");
        }

        string remedy = options.Length == 0
            ? "it has none, so leave it out."
            : Spelling.Suggest(key, [.. options.Select(option => Spelled(option.Name))]);
        return Array.Find(options, option => IsSame(option.Name, key)) is { } found
            ? (found, text)
            : throw new InputException(
                "set", $"{Spelling.Quote(key)} is not an option of the {method?.Name ?? Default} method; {remedy}");
    }

    private static object Parse(string text, Type type, string place)
    {
        string[] choices = type.IsEnum ? Enum.GetNames(type) : type == typeof(bool) ? ["true", "false"] : [];
        object? value = choices.Length > 0 ? Choose(Array.Find(choices, choice => IsSame(choice, text)))
            : type == typeof(int) ? int.TryParse(text, CultureInfo.InvariantCulture, out int whole) ? whole : null
            : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number
            : null;
        string wanted = choices.Length > 0 ? $"one of {string.Join(", ", choices.Select(Spelled))}"
            : type == typeof(int) ? "a whole number"
            : "a number";
        return value ?? throw new InputException(place, $"{Spelling.Quote(text)} cannot be used; give {wanted}.");

        object? Choose(string? choice) =>
            choice is null ? null : type.IsEnum ? Enum.Parse(type, choice) : bool.Parse(choice);
    }

    private static string Spelled(string name) => JsonNamingPolicy.KebabCaseLower.ConvertName(name);

    /// <summary>Case and hyphens aside, so that population-size and populationSize both do.</summary>
    private static bool IsSame(string one, string other) =>
        one.Replace("-", "").Equals(other.Replace("-", ""), StringComparison.OrdinalIgnoreCase);
}
