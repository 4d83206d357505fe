using Credence.Crisp;
using Credence.Search.Pricing;
using Credence.Search.Tours;

namespace Credence.Search;

/// <summary>
/// Makes the parts that are compiled for one set of <see cref="IRules"/>. The rest of the search is not generic.
/// </summary>
internal abstract class HotCode
{
    /// <summary>Turns a problem's rules into a type, one switch at a time.</summary>
    public static HotCode For(RuleSet rules) => rules.Planar ? For<On>(rules) : For<Off>(rules);

    public abstract ITourEditor NewEditor(CrispProblem problem, IRiskRule? risk);

    public abstract IInserter NewInserter(Landscape landscape, Dice dice);

    private static HotCode For<TPlanar>(RuleSet rules)
        where TPlanar : struct, ISwitch =>
        rules.Timed ? For<TPlanar, On>(rules) : For<TPlanar, Off>(rules);

    private static HotCode For<TPlanar, TTimed>(RuleSet rules)
        where TPlanar : struct, ISwitch
        where TTimed : struct, ISwitch =>
        rules.Pickups ? For<TPlanar, TTimed, On>(rules) : For<TPlanar, TTimed, Off>(rules);

    private static HotCode For<TPlanar, TTimed, TPickups>(RuleSet rules)
        where TPlanar : struct, ISwitch
        where TTimed : struct, ISwitch
        where TPickups : struct, ISwitch =>
        rules.Extras
            ? new Compiled<Rules<TPlanar, TTimed, TPickups, On>>()
            : new Compiled<Rules<TPlanar, TTimed, TPickups, Off>>();

    private sealed class Compiled<TRules> : HotCode
        where TRules : struct, IRules
    {
        public override ITourEditor NewEditor(CrispProblem problem, IRiskRule? risk) =>
            new TourEditor<TRules>(problem, risk);

        public override IInserter NewInserter(Landscape landscape, Dice dice) => new Inserter<TRules>(landscape, dice);
    }
}
