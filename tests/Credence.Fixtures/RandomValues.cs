namespace Credence.Fixtures;

/// <summary>Seeded draws in the shapes that a problem is made of.</summary>
public sealed class RandomValues(int seed)
{
    private readonly Random source = new(seed);

    public bool Chance(double probability) => source.NextDouble() < probability;

    public int Whole(int least, int most) => source.Next(least, most + 1);

    /// <summary>Mostly a whole number, so that limits are often met exactly, and otherwise tenths.</summary>
    public double Number(int least, int most) => Chance(0.7) ? Whole(least, most) : Whole(least * 10, most * 10) / 10.0;

    public double? Maybe(double probability, int least, int most) => Chance(probability) ? Number(least, most) : null;

    public T OneOf<T>(params T[] choices) => choices[source.Next(choices.Length)];

    /// <summary>At least one of the choices.</summary>
    public T[] SomeOf<T>(T[] choices) =>
        choices.Where(_ => Chance(0.5)).ToArray() is { Length: > 0 } some ? some : [OneOf(choices)];

    public Estimate Around(double likely, bool uncertain) => uncertain && Chance(0.8)
        ? new Estimate(likely * OneOf(0.5, 0.8, 1), likely, likely * OneOf(1, 1.2, 1.5))
        : likely;
}
