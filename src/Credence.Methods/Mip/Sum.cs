namespace Credence.Methods.Mip;

/// <summary>A linear expression. A variable may stand in it more than once.</summary>
internal sealed class Sum((Variable Variable, double Coefficient)[] terms)
{
    public static Sum Zero { get; } = new([]);

    public (Variable Variable, double Coefficient)[] Terms => terms;

    public static implicit operator Sum(Variable variable) => 1 * variable;

    public static Sum operator +(Sum left, Sum right) => new([.. left.Terms, .. right.Terms]);

    public static Sum operator -(Sum left, Sum right) => left + (-1 * right);

    public static Sum operator *(double factor, Sum sum) =>
        new(Array.ConvertAll(sum.Terms, term => (term.Variable, factor * term.Coefficient)));

    public static Sum Of<T>(IEnumerable<T> items, Func<T, Sum> term) =>
        new([.. items.SelectMany(item => term(item).Terms)]);

    /// <summary>The same sum with each variable once, and none whose coefficient is 0.</summary>
    public Sum Merged() => new(
    [
        .. terms.AggregateBy(term => term.Variable, 0.0, (total, term) => total + term.Coefficient)
            .Where(term => term.Value != 0)
            .Select(term => (term.Key, term.Value)),
    ]);

    public double ValueAt(double[] values) => terms.Sum(term => term.Coefficient * values[term.Variable.Index]);
}
